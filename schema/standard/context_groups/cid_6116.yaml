# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Muscular Anatomy
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.436
codes:
  - (102298001, SCT, "Chordae tendineae cordis")
  - (35259002, SCT, "Deltoid muscle")
  - (5798000, SCT, "Diaphragm")
  - (44947003, SCT, "Erector spinae muscle")
  - (53967007, SCT, "External intercostal muscle")
  - (57651003, SCT, "Iliocostalis muscle")
  - (72573008, SCT, "Infraspinatus muscle")
  - (24062007, SCT, "Innermost intercostal muscles")
  - (58095006, SCT, "Interatrial septum")
  - (41313007, SCT, "Internal intercostal muscle")
  - (589001, SCT, "Interventricular septum")
  - (15665001, SCT, "Latissimus dorsi muscle")
  - (73930003, SCT, "Levatores costarum muscles")
  - (88340001, SCT, "Longissimus muscle")
  - (60005003, SCT, "Pectoralis major muscle")
  - (18686000, SCT, "Pectoralis minor muscle")
  - (50755001, SCT, "Scalenous anterior muscle")
  - (18346003, SCT, "Serratus anterior muscle")
  - (4317002, SCT, "Spinalis muscle")
  - (22823000, SCT, "Sternocleidomastoid muscle")
  - (64658001, SCT, "Subcostal muscle")
  - (90588001, SCT, "Subscapularis muscle")
  - (6423006, SCT, "Supraspinatus muscle")
  - (1193009, SCT, "Teres major muscle")
  - (51159009, SCT, "Teres minor muscle")
  - (118755002, SCT, "Trabeculae carnae")
  - (88454005, SCT, "Transversus thoracis")
  - (31764008, SCT, "Trapezius muscle")
