# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Anatomic Structure Imaged
extensible: true
group_version: "20040921"
uid: 1.2.840.10008.6.1.325
codes:
  - (31636006, SCT, "Anterior chamber of eye")
  - (40638003, SCT, "Both eyes")
  - (68703001, SCT, "Choroid of eye")
  - (29534007, SCT, "Ciliary body")
  - (29445007, SCT, "Conjunctiva")
  - (28726007, SCT, "Cornea")
  - (81745001, SCT, "Eye")
  - (80243003, SCT, "Eyelid")
  - (67046006, SCT, "Fovea centralis")
  - (41296002, SCT, "Iris")
  - (43045000, SCT, "Lacrimal caruncle")
  - (13561001, SCT, "Lacrimal gland")
  - (3954005, SCT, "Lacrimal sac")
  - (78076003, SCT, "Lens")
  - (62736007, SCT, "Lower Eyelid")
  - (53549008, SCT, "Ophthalmic artery")
  - (81016008, SCT, "Optic nerve head")
  - (5665001, SCT, "Retina")
  - (18619003, SCT, "Sclera")
  - (38934000, SCT, "Upper Eyelid")
