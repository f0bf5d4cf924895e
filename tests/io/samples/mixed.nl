g3 1 1 0	# One of each kind of segment, variable and range
 5 3 1 1 1
 2 1
 0 0
 2 3 1
 0 0 0 1
 1 1 0 1 0
 6 4
 0 0
 1 0 0 0 0
S0 1 priority
1 7
V5 1 0
0 2
o41
v0
C0
o2
v5
v1
C1
o11
3
v0
v1
n2.5
C2
n0
O0 1
o54
3
v5
o5
v2
n2
o35
o22
n0
v2
n3
n0
d1
0 1.5
x1
0 0.5
r
1 4
0 -1 1
4 2
b
0 -1 1
2 0
1 3
3
0 0 9
k4
2
4
4
5
J0 2
0 0
1 0
J1 2
0 0
1 -1
J2 2
3 1
4 -0.5
G0 4
0 0
2 0
3 -1
4 2
