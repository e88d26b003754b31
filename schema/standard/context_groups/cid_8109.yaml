# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Collection Procedure
extensible: true
group_version: "20080626"
uid: 1.2.840.10008.6.1.1047
codes:
  - (14766002, SCT, "Aspiration")
  - (86273004, SCT, "Biopsy")
  - (65801008, SCT, "Excision")
  - (53958007, SCT, "Harvesting of tissue")
  - (128538000, SCT, "Removal of device")
  - (22778000, SCT, "Venipuncture")
  - (285570007, SCT, "Taking of swab")
  - (17636008, SCT, "Specimen collection")
  - (56757003, SCT, "Scraping")
