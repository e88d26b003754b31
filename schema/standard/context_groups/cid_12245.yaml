# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cardiac Ultrasound Report Title
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.826
codes:
  - (125195, DCM, "Pediatric Cardiac Ultrasound Report")
  - (125196, DCM, "Fetal Cardiac Ultrasound Report")
  - (125197, DCM, "Adult Congenital Cardiac Ultrasound Report")
