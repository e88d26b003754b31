# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lower Extremity Vein
extensible: true
group_version: "20180605"
uid: 1.2.840.10008.6.1.577
codes:
  - (26703007, SCT, "Anterior Tibial Vein")
  - (714754004, SCT, "Lateral calf perforator")
  - (397363009, SCT, "Common Femoral Vein")
  - (46027005, SCT, "Common Iliac Vein")
  - (63507001, SCT, "External Iliac Vein")
  - (264481007, SCT, "Gastrocnemius vein")
  - (397437000, SCT, "Giacomini vein")
  - (60734001, SCT, "Great Saphenous Vein")
  - (414369008, SCT, "Great Saphenous Vein of Thigh")
  - (414368000, SCT, "Great Saphenous Vein of Calf")
  - (26805005, SCT, "Lesser Saphenous Vein")
  - (71758008, SCT, "Peroneal Vein")
  - (56849005, SCT, "Popliteal Vein")
  - (397435008, SCT, "Posterior arch vein")
  - (4258007, SCT, "Posterior Tibial Vein")
  - (23438002, SCT, "Profunda Femoris Vein")
  - (128587003, SCT, "Saphenofemoral Junction")
  - (362072009, SCT, "Saphenous vein")
  - (397427005, SCT, "Soleal vein")
  - (397364003, SCT, "Superficial Femoral Vein")
  - (714759009, SCT, "Thigh perforator")
  - (40300007, SCT, "Internal iliac vein")
  - (244415001, SCT, "Saphenopopliteal junction")
  - (128560002, SCT, "Hunterian perforating vein")
  - (128549006, SCT, "Cockett's perforating vein")
  - (128548003, SCT, "Boyd's perforating vein")
