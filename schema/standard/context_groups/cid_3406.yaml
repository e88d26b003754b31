# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-coronary Transcatheter Intervention
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.71
codes:
  - (122053, DCM, "Valvular Intervention")
  - (122054, DCM, "Aortic Intervention")
  - (122055, DCM, "Septal Defect Intervention")
  - (122056, DCM, "Vascular Intervention")
  - (122057, DCM, "Myocardial biopsy")
