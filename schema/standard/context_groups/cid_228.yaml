# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Equation or Table
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.33
codes:
  - (121420, DCM, "Equation")
  - (121421, DCM, "Equation Citation")
  - (121424, DCM, "Table of Values")
  - (121422, DCM, "Table of Values Citation")
  - (121423, DCM, "Method Citation")
