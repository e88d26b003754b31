# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Premedication
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.1255
includes:
  - "66"
codes:
  - (116602009, SCT, "Prednisone")
  - (372682005, SCT, "Diphenhydramine")
  - (116593003, SCT, "Methylprednisolone")
  - (412248005, SCT, "Methylprednisolone sodium phosphate")
  - (109066000, SCT, "Hydrocortisone sodium succinate")
  - (49992008, SCT, "Dexamethasone sodium sulfate")
  - (373228009, SCT, "H-1 Antihistamine")
  - (387358007, SCT, "Ephedrine")
  - (372784001, SCT, "Papaverine")
