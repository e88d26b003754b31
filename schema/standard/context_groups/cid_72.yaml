# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Step Type
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.1262
codes:
  - (130247, DCM, "Patency Test Injection")
  - (130248, DCM, "Transit Time Test Injection")
  - (130249, DCM, "Diagnostic Administration")
  - (130251, DCM, "Flush Administration")
