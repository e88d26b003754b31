# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Grid
extensible: true
group_version: "20210903"
uid: 1.2.840.10008.6.1.549
codes:
  - (111641, DCM, "Fixed grid")
  - (111642, DCM, "Focused grid")
  - (111643, DCM, "Reciprocating grid")
  - (111644, DCM, "Parallel grid")
  - (111645, DCM, "Crossed grid")
  - (111646, DCM, "No grid")
  - (111640, DCM, "Virtual grid")
