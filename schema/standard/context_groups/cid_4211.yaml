# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic OCT Anatomic Structure Imaged
extensible: true
group_version: "20071016"
uid: 1.2.840.10008.6.1.327
codes:
  - (31636006, SCT, "Anterior chamber of eye")
  - (68703001, SCT, "Choroid of eye")
  - (29534007, SCT, "Ciliary body")
  - (29445007, SCT, "Conjunctiva")
  - (28726007, SCT, "Cornea")
  - (41296002, SCT, "Iris")
  - (78076003, SCT, "Lens")
  - (81016008, SCT, "Optic nerve head")
  - (5665001, SCT, "Retina")
  - (18619003, SCT, "Sclera")
  - (26386000, SCT, "Vitreous")
  - (15775008, SCT, "Corneal epithelium")
  - (65431007, SCT, "Corneal endothelium")
