# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Imaging Agent
extensible: true
group_version: "20040921"
uid: 1.2.840.10008.6.1.316
codes:
  - (350086004, SCT, "Fluorescein")
  - (7292004, SCT, "Indocyanine green")
  - (330888007, SCT, "Rose Bengal")
  - (60441008, SCT, "Trypan blue")
  - (354064008, SCT, "Methylene blue")
