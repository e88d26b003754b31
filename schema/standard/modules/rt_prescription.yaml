# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Prescription
table: C.8-46
section: C.8.8.10
attributes:
  - keyword: PrescriptionDescription
    type: 3
  - keyword: DoseReferenceSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: DoseReferenceNumber
        type: 1
      - keyword: DoseReferenceUID
        type: 3
      - keyword: DoseReferenceStructureType
        type: 1
        defined:
          - POINT
          - VOLUME
          - COORDINATES
          - SITE
      - keyword: DoseValuePurpose
        type: 3
        defined:
          - TRACKING
          - QA
      - keyword: DoseValueInterpretation
        type: 3
        enumerated:
          - NOMINAL
          - ACTUAL
      - keyword: DoseReferenceDescription
        type: 3
      - keyword: ReferencedROINumber
        type: 1C
        required_if: DoseReferenceStructureType in ("POINT", "VOLUME")
        sentence: ca27321e3199
      - keyword: DoseReferencePointCoordinates
        type: 1C
        required_if: DoseReferenceStructureType == "COORDINATES"
        sentence: ade627292059
      - keyword: NominalPriorDose
        type: 3
      - keyword: DoseReferenceType
        type: 1
        defined:
          - TARGET
          - ORGAN_AT_RISK
      - keyword: ConstraintWeight
        type: 3
      - keyword: DeliveryWarningDose
        type: 3
      - keyword: DeliveryMaximumDose
        type: 3
      - keyword: TargetMinimumDose
        type: 3
      - keyword: TargetPrescriptionDose
        type: 3
      - keyword: TargetMaximumDose
        type: 3
      - keyword: TargetUnderdoseVolumeFraction
        type: 3
      - keyword: OrganAtRiskFullVolumeDose
        type: 3
      - keyword: OrganAtRiskLimitDose
        type: 3
      - keyword: OrganAtRiskMaximumDose
        type: 3
      - keyword: OrganAtRiskOverdoseVolumeFraction
        type: 3
