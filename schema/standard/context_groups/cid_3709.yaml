# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Aortic Root Description
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.210
codes:
  - (373132007, SCT, "Normal Aortic Root")
  - (373133002, SCT, "Enlarged Aortic Root")
  - (373134008, SCT, "Aneurysm of Aortic Root")
  - (373135009, SCT, "Annular Abscess of Aortic Root")
  - (371872009, SCT, "Post Stenotic Dilation")
  - (21379009, SCT, "Ruptured Sinus of Valsalva")
