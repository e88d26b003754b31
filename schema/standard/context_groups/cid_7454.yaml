# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Animal Taxonomic Rank Value
extensible: true
group_version: "20160211"
uid: 1.2.840.10008.6.1.518
codes:
  - (337915000, SCT, "Homo sapiens")
  - (388626009, SCT, "Felis")
  - (448169003, SCT, "Felis catus")
  - (388445009, SCT, "Equus")
  - (35354009, SCT, "Equus caballus")
  - (388254009, SCT, "Ovis")
  - (125099002, SCT, "Ovis aries")
  - (388393002, SCT, "Sus")
  - (78678003, SCT, "Sus scrofa")
  - (388249000, SCT, "Capra")
  - (125097000, SCT, "Capra hircus")
  - (388490000, SCT, "Canis")
  - (36855005, SCT, "Canis lupus")
  - (448771007, SCT, "Canis lupus familiaris")
  - (388168008, SCT, "Bos")
  - (107007004, SCT, "Bovinae")
  - (34618005, SCT, "Bos taurus")
  - (447482001, SCT, "Mus genus")
  - (447612001, SCT, "Mus musculus")
  - (180278, ITIS_TSN, "Peromyscus leucopus")
  - (180276, ITIS_TSN, "Peromyscus maniculatus")
  - (371564000, SCT, "Rattus")
  - (371565004, SCT, "Rattus norvegicus")
  - (180346, ITIS_TSN, "Sigmodon genus")
  - (125076001, SCT, "Cavia porcellus")
  - (449310008, SCT, "Mustela putorius furo")
  - (36571002, SCT, "Oryctolagus cuniculus")
  - (406733009, SCT, "Callithrix jacchus")
