# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Biosafety Control Reason
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1066
codes:
  - (409595003, SCT, "Biohazardous material")
  - (88376000, SCT, "Carcinogen")
  - (370388006, SCT, "Patient immunocompromised")
  - (C0003069, UMLS, "Transgenic animal")
