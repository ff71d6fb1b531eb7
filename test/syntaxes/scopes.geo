// SYNTAX TEST "source.gmsh"
Point(12) = {1.5e-3, Cos(Pi), h2}; /* Line */
// <----- storage.type.gmsh
//    ^^ constant.numeric.gmsh
//           ^^^^^^ constant.numeric.gmsh
//                   ^^^ support.function.gmsh
//                       ^^ constant.language.gmsh
//                            ^^ variable.other.gmsh
//                                    ^^^^ comment.block.gmsh - storage.type.gmsh
Macro Hole
//    ^^^^ entity.name.function.gmsh
  Lines = newl;
//^^^^^ variable.other.gmsh - storage.type.gmsh
//        ^^^^ variable.language.gmsh
Return
// <------ keyword.control.gmsh
Field[1] = Min;
//         ^^^ support.type.gmsh
Field[1].F = "x // %g";
//       ^ variable.other.property.gmsh
//              ^^ string.quoted.double.gmsh - comment.line.double-slash.gmsh
//                 ^^ constant.other.placeholder.gmsh
Mesh.MeshSizeMax = 1;
// <---- support.class.gmsh
//   ^^^^^^^^^^^ variable.other.property.gmsh
Include "parts\";
// <------- keyword.control.import.gmsh
//              ^ punctuation.terminator.gmsh - string.quoted.double.gmsh
