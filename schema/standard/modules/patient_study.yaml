# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Study
table: C.7-4a
section: C.7.2.2
attributes:
  - keyword: AdmittingDiagnosesDescription
    type: 3
    paragraph: para_6dd1236b-bfbe-4a49-b928-820bd20f08d8
  - keyword: AdmittingDiagnosesCodeSequence
    type: 3
    items: 1-n
    paragraph: para_afe946f6-cdf4-454a-8a4a-d950a612025f
    attributes:
      - include: code_sequence
        paragraph: para_d9fb2f9f-4420-4796-8c45-0e99d1222d15
  - keyword: PatientAge
    type: 3
    paragraph: para_161f3281-2cf7-4d79-8955-260778416558
  - keyword: PatientSize
    type: 3
    paragraph: para_5f6ab654-2cbb-4a62-ad93-0356c5f530f3
  - keyword: PatientWeight
    type: 3
    paragraph: para_90d03dda-3aca-437c-9803-bdf18682c17a
  - keyword: PatientBodyMassIndex
    type: 3
    paragraph: para_05f7faba-9da6-4a90-8464-3e02983bcb7b
  - keyword: MeasuredAPDimension
    type: 3
    paragraph: para_4cf740cb-4fd0-4e2c-99f4-3a7436317104
  - keyword: MeasuredLateralDimension
    type: 3
    paragraph: para_4e4ea229-ed90-4ac7-b996-ed7572796a5e
  - keyword: PatientSizeCodeSequence
    type: 3
    items: 1-n
    paragraph: para_2a584e37-e868-4124-bde8-cac7cb648106
    attributes:
      - include: code_sequence
        paragraph: para_96141d22-5b59-43a7-91c4-98cb5bf9bc25
  - keyword: MedicalAlerts
    type: 3
    paragraph: para_58db9a6a-07ea-41a5-8ed4-997583c6df4d
  - keyword: Allergies
    type: 3
    paragraph: para_5e0100c9-688c-492d-a6b5-a16347d501df
  - keyword: SmokingStatus
    type: 3
    enumerated:
      - "YES"
      - "NO"
      - UNKNOWN
    paragraph: para_59f29a34-ade3-450a-a441-7e6739421e04
  - keyword: PregnancyStatus
    type: 3
    enumerated:
      - 1
      - 2
      - 3
      - 4
    paragraph: para_b87be33e-c4d5-4f4f-aa9c-bf89ce876f8f
  - keyword: LastMenstrualDate
    type: 3
    paragraph: para_f99b32f7-46e2-42c4-9dc6-b895b51a052f
  - keyword: PatientState
    type: 3
    paragraph: para_732a526d-5656-4502-96e0-8927253a503c
  - keyword: Occupation
    type: 3
    paragraph: para_2af7d460-0856-478a-9977-5fff1ebcda3c
  - keyword: AdditionalPatientHistory
    type: 3
    paragraph: para_2331d329-da9c-4d88-9a19-bcb0790e48b9
  - keyword: AdmissionID
    type: 3
    paragraph: para_62f23dff-6df2-4622-b4b1-d2ac951e6e00
  - keyword: IssuerOfAdmissionIDSequence
    type: 3
    items: 1
    paragraph: para_041d0073-faae-42f8-86d5-04e383c4b6fa
    attributes:
      - include: hl7v2_hierarchic_designator
        paragraph: para_a418607f-5915-4df3-8eec-3b6fc9dcd5f2
  - keyword: ReasonForVisit
    type: 3
    paragraph: para_0b593fb9-bbc6-405d-8061-87a1c5b856eb
  - keyword: ReasonForVisitCodeSequence
    type: 3
    items: 1-n
    paragraph: para_80b18d6f-2808-4158-a5c6-e5ba9f98f799
    attributes:
      - include: code_sequence
        paragraph: para_f980b7c5-867b-425d-b7cb-98caf3994f74
  - keyword: ServiceEpisodeID
    type: 3
    paragraph: para_90613c11-5588-4ec4-971f-2dc0a0343617
  - keyword: IssuerOfServiceEpisodeIDSequence
    type: 3
    items: 1
    paragraph: para_31ef757d-8190-4dfc-96ee-52743cf9cd6d
    attributes:
      - include: hl7v2_hierarchic_designator
        paragraph: para_845b6f0e-72da-4da8-badf-6f6ed882c98f
  - keyword: ServiceEpisodeDescription
    type: 3
    paragraph: para_7a18e106-6d95-4de3-8ec2-ec123337b957
  - keyword: PatientSexNeutered
    type: 2C
    required_if: fact(patient_is_animal)
    otherwise: allowed
    sentence: 021c707b7c34
    enumerated:
      - ALTERED
      - UNALTERED
    paragraph: para_d137db7d-f857-4d40-b798-c24a3981a017
