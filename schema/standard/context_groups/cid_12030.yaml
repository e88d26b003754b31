# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Contrast/Bolus Agent
extensible: true
group_version: "20160605"
uid: 1.2.840.10008.6.1.805
codes:
  - (125901, DCM, "CARDIOsphere")
  - (11994-011-04, NDC, "Definity")
  - (125902, DCM, "Echovist")
  - (125903, DCM, "Imagify")
  - (125904, DCM, "Levovist")
  - (0407-2707-03, NDC, "Optison")
  - (125905, DCM, "Sonazoid")
  - (125906, DCM, "SonoVue")
  - (125907, DCM, "Targestar-B")
  - (125908, DCM, "Targestar-P")
