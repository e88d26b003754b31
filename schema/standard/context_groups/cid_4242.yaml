# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Cornea Measurement Method Descriptor
extensible: true
group_version: "20190124"
uid: 1.2.840.10008.6.1.1275
includes:
  - "4235"
codes:
  - (111758, DCM, "Total Cornea Power Measurement Method")
  - (111759, DCM, "Posterior Cornea Surface Measurement Method")
