# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Pulmonary Artery Finding Site
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.870
codes:
  - (45341000, SCT, "Pulmonary Trunk")
  - (81040000, SCT, "Pulmonary Artery")
  - (443096004, SCT, "Aorta to Pulmonary Artery Connection")
