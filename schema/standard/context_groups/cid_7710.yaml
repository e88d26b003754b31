# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Tractography Anatomic Site
extensible: true
group_version: "20221224"
uid: 1.2.840.10008.6.1.1020
includes:
  - "7701"
  - "7702"
  - "7703"
  - "7704"
  - "7705"
  - "7706"
  - "7707"
codes:
  - (33060004, SCT, "Cerebellar white matter")
  - (68523003, SCT, "Cerebral white matter")
  - (27088001, SCT, "Spinal cord white matter")
  - (389080008, SCT, "White matter of brain and spinal cord")
  - (110706, DCM, "Perilesional White Matter")
  - (84782009, SCT, "Peripheral nerve")
  - (127954009, SCT, "Skeletal muscle")
  - (122448007, SCT, "Cardiac muscle")
  - (706342009, SCT, "Phantom")
