// Slat, main element, vane and flap, sized by ten point sources, after
// Mavriplis (1992), figure 12. His mesh has 41,781 triangles. The paper gives
// neither coordinates nor sizes, so these are stand-ins.
Mesh.Method = "mavriplis";

far = 10;
Point(1) = {-far, -far, 0}; Point(2) = {far, -far, 0};
Point(3) = {far, far, 0}; Point(4) = {-far, far, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4};

// Six sources near the noses, slots and tails.
Point(5) = {-0.14, -0.08, 0}; Point(6) = {0, 0.01, 0}; Point(7) = {0.4, 0.07, 0};
Point(8) = {0.8, -0.01, 0}; Point(9) = {0.93, -0.09, 0}; Point(10) = {1.17, -0.27, 0};

// Section, nose (x, y, z), chord, and degrees nose up.
Airfoil Loop(2) = {"NACA 6414", -0.15, -0.08, 0, 0.15, -35};
Airfoil Loop(3) = {"NACA 2413", 0, 0, 0, 0.8, 0};
Airfoil Loop(4) = {"NACA 4414", 0.79, -0.03, 0, 0.14, 20};
Airfoil Loop(5) = {"NACA 4412", 0.92, -0.1, 0, 0.3, 35};
Plane Surface(1) = {1:5};

// The four corners are sources too. A Poisson solve spreads the ten sizes.
Field[1] = Poisson;
Field[1].PointsList = {1:10};
Field[1].PointSizes = {1.5, 1.5, 1.5, 1.5, 0.001, 0.001, 0.004, 0.001, 0.001, 0.001};
Field[1].Intensity = 0.23; // the larger, the further a source holds its size
Background Field = 1;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeExtendFromBoundary = 0;

Physical Curve("farfield") = {1:4};
Physical Curve("wing") = {Airfoil_2[], Airfoil_3[], Airfoil_4[], Airfoil_5[]};
Physical Surface("fluid") = {1};
