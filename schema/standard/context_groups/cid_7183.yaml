# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abstract Multi-dimensional Image Model Dimension Unit
extensible: true
group_version: "20100825"
uid: 1.2.840.10008.6.1.920
includes:
  - "7460"
codes:
  - (ms, UCUM, "Millisecond")
  - (s, UCUM, "Second")
  - (deg, UCUM, "Degree")
  - (rad, UCUM, "Radian")
