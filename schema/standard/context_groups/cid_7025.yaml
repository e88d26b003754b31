# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Process Input Used
extensible: true
group_version: "20160908"
uid: 1.2.840.10008.6.1.1137
codes:
  - (128209, DCM, "RT Workflow Input Used")
  - (128210, DCM, "RT Prescription Input Used")
  - (128211, DCM, "RT Treatment Planning Input Used")
  - (128212, DCM, "RT Plan Summation Input Used")
  - (128213, DCM, "Physician Review Input Used")
  - (128214, DCM, "Physicist Review Input Used")
  - (128215, DCM, "Plan Quality Assurance Input Used")
  - (128216, DCM, "Machine Quality Assurance Input Used")
  - (128217, DCM, "Patient Setup Verification Input Used")
