# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Media Import
extensible: true
group_version: "20061024"
uid: 1.2.840.10008.6.1.489
codes:
  - (110020, DCM, "Sheet Film Digitized")
  - (110021, DCM, "Cine Film Digitized")
  - (110022, DCM, "Video Tape Digitized")
  - (110023, DCM, "Paper Digitized")
  - (110024, DCM, "CD Imported")
  - (110025, DCM, "DVD Imported")
  - (110026, DCM, "MOD Imported")
  - (110027, DCM, "Studies Imported")
  - (110028, DCM, "Instances Imported")
