# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Stroke Volume Origin
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.615
codes:
  - (87878005, SCT, "Left Ventricle")
  - (13418002, SCT, "Left Ventricle Outflow Tract")
  - (44627009, SCT, "Right Ventricle Outflow Tract")
  - (91134007, SCT, "Mitral Valve")
  - (15825003, SCT, "Aorta")
