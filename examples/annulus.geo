// The annulus on which Fan (2017), chapter 4, explains AFLR: sixteen edges on
// each circle, and layers that march out from the inner one.
Mesh.Method = "aflr";
Mesh.MinimumAngle = 29;

radius[] = {4, 1};
Point(1) = {0, 0, 0};
For ring In {0:1}
  tag = 10 * (ring + 1);
  For k In {1:4}
    Point(tag + k) = {radius[ring] * Cos(k * Pi / 2), radius[ring] * Sin(k * Pi / 2), 0};
  EndFor
  For k In {1:4}
    Circle(tag + k) = {tag + k, 1, tag + 1 + k % 4};
  EndFor
  Curve Loop(tag) = {tag + 1:tag + 4};
EndFor
Plane Surface(1) = {10, 20};

Transfinite Curve{11:14, 21:24} = 5;
Mesh.MarchCurves = {21:24};

Field[1] = MathEval;
Field[1].F = "0.4 + (Sqrt(x^2 + y^2) - 1) / 2.5";
Background Field = 1;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeExtendFromBoundary = 0;

Physical Curve("outer") = {11:14};
Physical Curve("inner") = {21:24};
Physical Surface("ring") = {1};
