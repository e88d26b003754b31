# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Aneurysm Type
extensible: true
group_version: "20180325"
uid: 1.2.840.10008.6.1.269
codes:
  - (710864009, SCT, "dissecting aneurysm")
  - (314186008, SCT, "inflammatory abdominal aortic aneurysm")
  - (22039006, SCT, "ruptured aneurysm")
  - (85726003, SCT, "mixed aneurysm")
  - (14156004, SCT, "racemose aneurysm")
  - (233982006, SCT, "cirsoid aneurysm")
  - (51668007, SCT, "mycotic aneurysm")
  - (43299000, SCT, "miliary aneurysm")
  - (54002007, SCT, "saccular aneurysm")
  - (57754000, SCT, "varicose aneurysm")
  - (85431000, SCT, "fusiform aneurysm")
  - (110421000, SCT, "traumatic aneurysm")
  - (125271003, SCT, "thrombosed aneurysm")
  - (125272005, SCT, "expanding aneurysm")
  - (125273000, SCT, "calcified aneurysm")
  - (125274006, SCT, "multiple aneurysm")
  - (52856002, SCT, "cylindroid aneurysm")
  - (70984001, SCT, "serpentine aneurysm")
