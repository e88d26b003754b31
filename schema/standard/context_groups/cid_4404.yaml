# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: History of Non-Melanoma Skin Cancer
extensible: true
group_version: "20201115"
uid: 1.2.840.10008.6.1.1349
codes:
  - (428053000, SCT, "History of malignant basal cell neoplasm of skin")
  - (429024007, SCT, "History of squamous cell carcinoma of skin")
  - (443895001, SCT, "History of malignant neoplasm of skin excluding melanoma")
