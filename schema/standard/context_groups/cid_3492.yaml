# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascular Dissection Classification
extensible: true
group_version: "20180325"
uid: 1.2.840.10008.6.1.126
codes:
  - (122399, DCM, "Medial Dissection")
  - (122398, DCM, "Intimal Dissection")
  - (122397, DCM, "Adventitial Dissection")
  - (54493002, SCT, "Intramural hematoma")
  - (122388, DCM, "Intra-stent Dissection")
