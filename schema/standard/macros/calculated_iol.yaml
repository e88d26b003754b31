# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Calculated IOL
table: C.8.25.16-5
section: C.8.25.16.5
attributes:
  - keyword: IOLManufacturer
    type: 1
    paragraph: para_f8888255-c9e5-43e5-83d4-bbb17247f82a
  - keyword: ImplantName
    type: 1
    paragraph: para_0bc08362-f044-4e54-abea-4b6d2a868d66
  - keyword: TypeOfOpticalCorrection
    type: 3
    enumerated:
      - SPHERICAL
      - TORIC
    paragraph: para_d70be5d1-1a38-43bf-9abc-eeaf4b3e73e5
  - keyword: LensConstantSequence
    type: 1
    items: 1-n
    paragraph: para_3d0913f2-40c3-43f7-8453-ab626e0a5aab
    attributes:
      - keyword: ConceptNameCodeSequence
        type: 1
        items: 1
        paragraph: para_84ccc205-6ae5-434a-a0b2-f0d8443eb557
        attributes:
          - include: code_sequence
            paragraph: para_794e6daa-11a6-4dd1-b56c-686ef3c2396f
      - keyword: NumericValue
        type: 1
        paragraph: para_9de1830c-f240-4975-9e64-31f3e948c42a
  - keyword: IOLPowerSequence
    type: 1
    items: 1-n
    paragraph: para_6477924e-6517-42fd-af60-5ed7d8072f1d
    attributes:
      - keyword: IOLPower
        type: 1
        paragraph: para_96c88474-7c7f-4bc7-8092-78e95d0ec5aa
      - keyword: ToricIOLPowerSequence
        type: 1C
        required_if: TypeOfOpticalCorrection == "TORIC"
        sentence: ffdbc093c6e7
        items: 1
        paragraph: para_28baaaf3-7e92-4f0a-96ae-cd60525246fb
        attributes:
          - include: calculated_toric_power
            paragraph: para_fd3b7f10-df65-4366-a165-b087ad90c71d
      - keyword: PredictedRefractiveError
        type: 1
        paragraph: para_f4705630-dc27-4799-8699-e34d533f9089
      - keyword: PredictedToricErrorSequence
        type: 1C
        required_if: TypeOfOpticalCorrection == "TORIC"
        sentence: ffdbc093c6e7
        items: 1
        paragraph: para_16641450-66ab-417c-a726-05e1bb136af4
        attributes:
          - include: calculated_toric_power
            paragraph: para_c0eebf0e-9958-4430-bb38-cdd4a67beebe
      - keyword: ImplantPartNumber
        type: 2
        paragraph: para_012a8e44-917f-4dcc-bd87-04833f65ba4a
      - keyword: PreSelectedForImplantation
        type: 3
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_9791f263-2e71-4c23-a5cf-a033cc446691
  - keyword: IOLPowerForExactEmmetropia
    type: 2
    paragraph: para_039d413d-cd31-46fb-a6a6-c5825f665a71
  - keyword: ToricIOLPowerForExactEmmetropiaSequence
    type: 2C
    required_if: TypeOfOpticalCorrection == "TORIC"
    sentence: ffdbc093c6e7
    items: 0-1
    paragraph: para_4a189730-f58d-4427-9791-ecb468530d87
    attributes:
      - include: calculated_toric_power
        paragraph: para_cec88473-6c57-4920-b4a5-0b1a4d236611
  - keyword: IOLPowerForExactTargetRefraction
    type: 2
    paragraph: para_a8dfaecb-d25b-48f7-b2fd-da3332a5dbdd
  - keyword: ToricIOLPowerForExactTargetRefractionSequence
    type: 2C
    required_if: TypeOfOpticalCorrection == "TORIC"
    sentence: ffdbc093c6e7
    items: 0-1
    paragraph: para_2f779e19-e90e-4189-b2d6-ee38e08adcf3
    attributes:
      - include: calculated_toric_power
        paragraph: para_013fe4ae-248c-43dc-ad20-24174ffae687
  - keyword: CalculationCommentSequence
    type: 3
    items: 1-n
    paragraph: para_efe97952-34d0-4427-aa4d-309ea08b425e
    attributes:
      - keyword: CalculationCommentType
        type: 1
        defined:
          - INFORMATIVE
          - WARNING
        paragraph: para_3d3a28eb-3c9a-4e2e-98b4-243c5485e888
      - keyword: CalculationComment
        type: 1
        paragraph: para_276f3a53-a91c-470f-b43d-f3705da2c9e1
