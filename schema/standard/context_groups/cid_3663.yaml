# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Body Surface Area Equation
extensible: true
group_version: "20100609"
uid: 1.2.840.10008.6.1.180
codes:
  - (122240, DCM, "BSA = 0.003207*WT^(0.7285-0.0188*log(WT))*HT^0.3")
  - (122241, DCM, "BSA = 0.007184*WT^0.425*HT^0.725")
  - (122242, DCM, "BSA = 0.0235*WT^0.51456*HTcm^0.42246")
  - (122243, DCM, "BSA = 0.024265*WT^0.5378*HTcm^0.3964")
  - (122244, DCM, "BSA = (HT*WT/36)^0.5")
  - (122245, DCM, "BSA = 1321+0.3433*WT")
  - (122246, DCM, "BSA = 0.0004688*WT^(0.8168-0.0154*log(WT))")
  - (122266, DCM, "BSA = 0.007358*WT^0.425*HT^0.725")
  - (122267, DCM, "BSA = 0.010265*WT^0.423*HT^0.651")
  - (122268, DCM, "BSA = 0.008883*WT^0.444*HT^0.663")
  - (122269, DCM, "BSA = 0.038189*WT^0.423*HT^0.362")
  - (122270, DCM, "BSA = 0.009568*WT^0.473*HT^0.655")
