# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Menstrual Cycle Phase
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.477
codes:
  - (111392, DCM, "1st week")
  - (111393, DCM, "2nd week")
  - (111394, DCM, "3rd week")
  - (289894009, SCT, "Menstruation present")
