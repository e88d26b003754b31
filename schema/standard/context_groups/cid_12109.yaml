# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lower Extremity Artery
extensible: true
group_version: "20180605"
uid: 1.2.840.10008.6.1.576
codes:
  - (73634005, SCT, "Common Iliac Artery")
  - (413896006, SCT, "Common Iliac Artery Bifurcation")
  - (68053000, SCT, "Anterior Tibial Artery")
  - (181347005, SCT, "Common Femoral Artery")
  - (86547008, SCT, "Dorsalis Pedis Artery")
  - (113269004, SCT, "External Iliac Artery")
  - (90024005, SCT, "Internal Iliac Artery")
  - (8821006, SCT, "Peroneal Artery")
  - (83018002, SCT, "Plantar Arterial Arch")
  - (43899006, SCT, "Popliteal Artery")
  - (13363002, SCT, "Posterior Tibial Artery")
  - (31677005, SCT, "Profunda Femoris Artery")
  - (181349008, SCT, "Superficial Femoral Artery")
