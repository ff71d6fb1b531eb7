// A cylinder of radius 1 in a far field of radius 50: Fan (2017), section 5.3.
// The file gives no size. They come from the geometry, by his equation 2.1.
Mesh.Method = "aflr";

radius[] = {50, 1};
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
Mesh.MarchCurves = {21:24};

Field[1] = FeatureSize;
Field[1].Refinement = 10; // R: ten edges to a radius
Field[1].Grading = 10; // G: the size grows by 1 over this distance
Background Field = 1;

Physical Curve("farfield") = {11:14};
Physical Curve("cylinder") = {21:24};
Physical Surface("fluid") = {1};
