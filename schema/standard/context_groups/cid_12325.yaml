# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Liver Ultrasound Study Indication
extensible: true
group_version: "20220628"
uid: 1.2.840.10008.6.1.1452
codes:
  - (41309000, SCT, "Alcoholic liver disease")
  - (19943007, SCT, "Cirrhosis of liver")
  - (128241005, SCT, "Hepatitis")
  - (66071002, SCT, "Hepatitis B")
  - (50711007, SCT, "Hepatitis C")
  - (80515008, SCT, "Hepatomegaly")
  - (18165001, SCT, "Jaundice")
  - (1231824009, SCT, "Nonalcoholic fatty liver disease (NAFLD)")
  - (197315008, SCT, "Nonalcoholic fatty liver (NAFL)")
  - (442685003, SCT, "Nonalcoholic steatohepatitis (NASH)")
  - (409673008, SCT, "Serum alanine aminotransferase level raised")
  - (115347700, SCT, "Serum albumin below reference range")
  - (166612004, SCT, "Serum bilirubin raised")
