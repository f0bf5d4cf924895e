$title The cheapest closed tank
$ontext
A tank of radius r and height h must hold a volume; n bands hold it together.
$offtext
* Comments may hold anything: it's 100% free
Scalar volume "cubic metres" / 2 /, price;
Variables  r radius of the tank (m)
           h, n, Cost
Positive Variables r, h;
Integer Variable n;
Equations holds, bands 'one for each metre', objective, unused;

holds..      pi*sqr(r)*h =G= volume;
bands..      h - n =l= 0;
objective..  COST =e= price*(power(r, 2) + r*h)
                      + n**1.5;
unused..     r =e= 7;

price = 2*3;
r.lo = 0.1; r.up = 2; h.up = +inf; n.up = 4; r.l = 1;
Model m / holds, bands, objective /;
m.optcr = 0;
$if not set TYPE $set TYPE MINLP
Solve m using %TYPE% minimizing cost;
Display r.l, h.l;
