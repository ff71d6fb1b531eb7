// NACA 0012 with the airfoil spacing of Fan (2017), section 2.1, and rows of
// triangles that march out from the section.
Mesh.Method = "aflr";

far = 20;
Point(1) = {0.5, 0, 0};
For k In {1:4}
  Point(1 + k) = {0.5 + far * Cos(k * Pi / 2), far * Sin(k * Pi / 2), 0};
EndFor
For k In {1:4}
  Circle(k) = {1 + k, 1, 2 + k % 4};
EndFor
Curve Loop(1) = {1:4};
Airfoil Loop(2) = {"NACA 0012", 0, 0, 0, 1, 2};
Plane Surface(1) = {1, 2};
Mesh.MarchCurves = {Airfoil_2[]};

Field[1] = AirfoilSpacing;
Field[1].CurvesList = {Airfoil_2[]};
Field[1].BoundaryRefinement = 120; // R_b: the perimeter over the longest segment
Field[1].BoundaryGrading = 6; // G_b: the longest segment over the shortest
Field[1].Grading = 7; // G: the size grows by 1 over this distance
Background Field = 1;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeExtendFromBoundary = 0;

Physical Curve("farfield") = {1:4};
Physical Curve("wing") = {Airfoil_2[]};
Physical Surface("fluid") = {1};
