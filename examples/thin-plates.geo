// Two thin plates, after Mavriplis (1992), figure 9.
// The lower plate's top is just two edges, facing fifty across the gap, so a
// fine front has to merge with a very coarse one. No edge is split to do it.
Mesh.Method = "mavriplis";

fine = 0.02; coarse = 0.3;
gap = 0.1; thickness = 0.01;

// A rectangle from (x0, y0) to (x1, y1) with size h. Its points, lines and
// loop take the tags after `tag`.
Macro Rect
  Point(tag + 1) = {x0, y0, 0, h}; Point(tag + 2) = {x1, y0, 0, h};
  Point(tag + 3) = {x1, y1, 0, h}; Point(tag + 4) = {x0, y1, 0, h};
  For i In {1:4}
    Line(tag + i) = {tag + i, tag + 1 + i % 4};
  EndFor
  Curve Loop(tag + 1) = {tag + 1:tag + 4};
Return

tag = 0; x0 = -1; x1 = 2; y0 = -1; y1 = 1; h = coarse; Call Rect;
x0 = 0; x1 = 1; h = fine;
tag = 10; y0 = gap / 2; y1 = y0 + thickness; Call Rect;
tag = 20; y1 = -gap / 2; y0 = y1 - thickness; Call Rect;
Plane Surface(1) = {1, 11, 21};

// Three nodes: the two long edges.
Transfinite Curve{23} = 3;

Physical Curve("farfield") = {1:4};
Physical Curve("plates") = {11:14, 21:24};
Physical Surface("fluid") = {1};
