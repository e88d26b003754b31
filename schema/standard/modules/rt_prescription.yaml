# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Prescription
table: C.8-46
section: C.8.8.10
attributes:
  - keyword: PrescriptionDescription
    type: 3
    paragraph: para_5458190e-8950-48ef-8249-f46887a0f655
  - keyword: DoseReferenceSequence
    type: 3
    items: 1-n
    paragraph: para_38428e30-69c1-404d-a5db-5644e17425ae
    attributes:
      - keyword: DoseReferenceNumber
        type: 1
        paragraph: para_d655f9a3-ab76-4588-b56f-4273c7cd752c
      - keyword: DoseReferenceUID
        type: 3
        paragraph: para_bcde0cd7-ddd9-463f-94dc-1b23cf03978a
      - keyword: DoseReferenceStructureType
        type: 1
        defined:
          - POINT
          - VOLUME
          - COORDINATES
          - SITE
        paragraph: para_21fd4a0d-421e-4b94-99a0-770d89e1b8fc
      - keyword: DoseValuePurpose
        type: 3
        defined:
          - TRACKING
          - QA
        paragraph: para_34acf0e7-c4bc-4d35-bbc0-84a812ab99a5
      - keyword: DoseValueInterpretation
        type: 3
        enumerated:
          - NOMINAL
          - ACTUAL
        paragraph: para_af7c8f6f-4156-4634-89d0-7859be464651
      - keyword: DoseReferenceDescription
        type: 3
        paragraph: para_67344244-1441-49ad-abc0-d52965bc2063
      - keyword: ReferencedROINumber
        type: 1C
        required_if: DoseReferenceStructureType in ("POINT", "VOLUME")
        sentence: ca27321e3199
        paragraph: para_bc3c6e33-c521-467e-8667-c5928d456ca3
      - keyword: DoseReferencePointCoordinates
        type: 1C
        required_if: DoseReferenceStructureType == "COORDINATES"
        sentence: ade627292059
        paragraph: para_b9c7d2b3-0461-4192-a73d-b084751a450c
      - keyword: NominalPriorDose
        type: 3
        paragraph: para_5e5315dc-ed47-47fc-ac71-b5c841bc80bc
      - keyword: DoseReferenceType
        type: 1
        defined:
          - TARGET
          - ORGAN_AT_RISK
        paragraph: para_1aaff7ca-971a-418a-848d-04f031080dc9
      - keyword: ConstraintWeight
        type: 3
        paragraph: para_c12cd210-6a3b-4770-9e05-f65f291f4462
      - keyword: DeliveryWarningDose
        type: 3
        paragraph: para_b2612a88-87e3-4b16-97c6-1ab3f43e7f75
      - keyword: DeliveryMaximumDose
        type: 3
        paragraph: para_6d7e9ff4-3e36-4c30-93b6-52972acb94d9
      - keyword: TargetMinimumDose
        type: 3
        paragraph: para_30e85b1c-5a86-42be-a4d1-c27ffec49209
      - keyword: TargetPrescriptionDose
        type: 3
        paragraph: para_0f63442d-f12f-4824-8d20-1fce081f24c3
      - keyword: TargetMaximumDose
        type: 3
        paragraph: para_9d6c98bf-3484-4bca-91ef-0122df89b8f9
      - keyword: TargetUnderdoseVolumeFraction
        type: 3
        paragraph: para_6026a61e-91fd-4826-bf4a-aa03fed88818
      - keyword: OrganAtRiskFullVolumeDose
        type: 3
        paragraph: para_967fc4fd-1408-4160-b5a8-a793ac1f7a80
      - keyword: OrganAtRiskLimitDose
        type: 3
        paragraph: para_01d89f9c-8955-4df4-8ae4-d4ddb065a695
      - keyword: OrganAtRiskMaximumDose
        type: 3
        paragraph: para_11cfa408-f446-4e0d-99ed-076ab0862dfe
      - keyword: OrganAtRiskOverdoseVolumeFraction
        type: 3
        paragraph: para_9f015fcf-72f7-4867-9042-b01ec276658f
