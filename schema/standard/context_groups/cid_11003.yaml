# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Transducer Technology
extensible: true
group_version: "20230626"
uid: 1.2.840.10008.6.1.1473
codes:
  - (130815, DCM, "Piezocomposite Transducer")
  - (130816, DCM, "MEMS-based Transducer")
  - (130817, DCM, "Interferometric Transducer")
