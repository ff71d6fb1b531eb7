// A flywheel with a keyed bore.
// Change a number and save: the preview follows.
holes = 6;      // lightening holes
coarse = 8;     // edge length at the rim
fine = 1.2;     // edge length in the keyway

rim = 100; bore = 18; pitch = 60; hole = 21;

// A circle of four arcs about (cx, cy), of
// radius r and size h. Its loop is `loop`.
Macro Ring
  p = newp; c = newc;
  Point(p) = {cx, cy, 0};
  For k In {1:4}
    x = cx + r * Cos(k * Pi / 2);
    y = cy + r * Sin(k * Pi / 2);
    Point(p + k) = {x, y, 0, h};
  EndFor
  For k In {1:4}
    Circle(c + k) = {p + k, p, p + 1 + k % 4};
  EndFor
  Curve Loop(loop) = {c + 1 : c + 4};
Return

// The bore and its keyway, where stress peaks.
key = 5; foot = Sqrt(bore^2 - key^2);
Point(1) = {0, 0, 0};
Point(2) = {key, foot, 0, fine};
Point(3) = {key, bore + key, 0, fine};
Point(4) = {-key, bore + key, 0, fine};
Point(5) = {-key, foot, 0, fine};
Point(6) = {0, -bore, 0, coarse / 2.5};
Line(1) = {2, 3};
Line(2) = {3, 4};
Line(3) = {4, 5};
Circle(4) = {5, 1, 6};
Circle(5) = {6, 1, 2};
Curve Loop(2) = {1:5};
Physical Curve("bore") = {1:5};

cx = 0; cy = 0; r = rim; h = coarse; loop = 1;
Call Ring;
Physical Curve("rim") = {c + 1 : c + 4};

arcs[] = {};
For i In {1:holes}
  cx = pitch * Cos(2 * Pi * i / holes);
  cy = pitch * Sin(2 * Pi * i / holes);
  r = hole; h = coarse / 2.5; loop = 2 + i;
  Call Ring;
  arcs[] += {c + 1 : c + 4};
EndFor
Physical Curve("holes") = {arcs[]};

// The outer loop comes first, then the holes.
Plane Surface(1) = {1 : 2 + holes};
Physical Surface("steel") = {1};
