# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Pericardium and Pleura Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.874
codes:
  - (76848001, SCT, "Pericardium")
  - (3120008, SCT, "Pleura")
  - (53727004, SCT, "Left Pleura")
  - (44788007, SCT, "Right Pleura")
