# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: X-Ray Filter Type
extensible: true
group_version: "20131010"
uid: 1.2.840.10008.6.1.540
codes:
  - (113650, DCM, "Strip filter")
  - (113651, DCM, "Wedge filter")
  - (113652, DCM, "Butterfly filter")
  - (113653, DCM, "Flat filter")
  - (111609, DCM, "No Filter")
