# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CAD Output Intended Use
extensible: false
group_version: "20020904"
uid: 1.2.840.10008.6.1.364
codes:
  - '(111150, DCM, "Presentation Required: Rendering device is expected to present")'
  - '(111151, DCM, "Presentation Optional: Rendering device may present")'
  - '(111152, DCM, "Not for Presentation: Rendering device expected not to present")'
