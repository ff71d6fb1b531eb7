// A 4 by 2 plate of two materials, with a round hole in the first.
h = 0.3;
Point(1) = {0, 0, 0, h}; Point(2) = {2, 0, 0, h}; Point(3) = {4, 0, 0, h};
Point(4) = {4, 2, 0, h}; Point(5) = {2, 2, 0, h}; Point(6) = {0, 2, 0, h};
Point(7) = {1, 1, 0, h}; Point(8) = {1.5, 1, 0, h / 2}; Point(9) = {0.5, 1, 0, h / 2};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {5, 4};
Line(5) = {5, 6}; Line(6) = {1, 6}; Line(7) = {2, 5};
Circle(8) = {8, 7, 9}; Circle(9) = {9, 7, 8};
Curve Loop(1) = {1, 7, 5, -6}; Curve Loop(2) = {8, 9}; Curve Loop(3) = {2, 3, -4, -7};
Plane Surface(1) = {1, 2};
Plane Surface(2) = {3};

Physical Point("probe", 5) = {4};
Physical Curve("inlet", 11) = {6};
Physical Curve("outlet", 12) = {3};
Physical Curve("side walls", 13) = {1, 2, 4, 5};
Physical Curve(StrCat("</script>", '"', "$1", '\'), 14) = {8, 9};
Physical Curve("interface", 15) = {7};
Physical Surface("steel", 21) = {1};
Physical Surface("béton", 22) = {2};
