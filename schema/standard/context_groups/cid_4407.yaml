# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lesion Palpation Finding
extensible: true
group_version: "20231115"
uid: 1.2.840.10008.6.1.1352
codes:
  - (130485, DCM, "Firm skin lesion")
  - (130486, DCM, "Raised skin lesion")
  - (C2071496, UMLS, "Mobile skin lesion")
