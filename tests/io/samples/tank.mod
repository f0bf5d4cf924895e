/* The cheapest closed tank:
   n bands hold it together. */
param volume > 0;
param price := 2*3;
var r >= 0.1, <= 2, := 1;
var h >= 0;
var n integer >= 0 <= 4;
var wall = r*h;  # A defined variable.

minimize cost: price*(r^2 + wall) + n**1.5;
subject to holds: 3.14*r^2*h >= volume;
s.t. bands: -Infinity <= h - n <= 0;

data;
param volume := 2;
let h := 1;
option solver cota;
solve;
display r, h;
