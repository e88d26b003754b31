# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Intracranial Cerebral Vessel
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.572
codes:
  - (60176003, SCT, "Anterior Cerebral Artery")
  - (8012006, SCT, "Anterior Communicating Artery")
  - (397418009, SCT, "Anterior-Middle Cerebral Artery Bifurcation")
  - (397419001, SCT, "Anterior-Posterior Cerebral Artery Bifurcation")
  - (54409005, SCT, "Carotid Siphon")
  - (76117006, SCT, "Central Retinal Artery")
  - (62869001, SCT, "Central Retinal Vein")
  - (86117002, SCT, "Internal Carotid Artery")
  - (415637004, SCT, "Internal Carotid Artery C5 segment")
  - (698348000, SCT, "Internal Carotid Artery C6 segment")
  - (415646005, SCT, "Terminal internal carotid artery")
  - (17232002, SCT, "Middle Cerebral Artery")
  - (414722000, SCT, "Middle Cerebral Artery M1 Segment")
  - (414723005, SCT, "Middle Cerebral Artery M2 Segment")
  - (53549008, SCT, "Ophthalmic Artery")
  - (70382005, SCT, "Posterior Cerebral Artery")
  - (415144009, SCT, "Posterior Cerebral Artery P1 Segment")
  - (415145005, SCT, "Posterior Cerebral Artery P2 Segment")
  - (43119007, SCT, "Posterior Communicating Artery")
