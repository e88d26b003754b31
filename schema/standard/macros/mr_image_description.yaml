# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Image Description
table: C.8-84
section: C.8.13.3
attributes:
  - keyword: ComplexImageComponent
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 80f839d2c067
    defined:
      - MAGNITUDE
      - PHASE
      - REAL
      - IMAGINARY
      - MIXED
  - keyword: AcquisitionContrast
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.4.4"
    otherwise: allowed
    sentence: 80f839d2c067
    defined:
      - DIFFUSION
      - FLOW_ENCODED
      - FLUID_ATTENUATED
      - PERFUSION
      - PROTON_DENSITY
      - STIR
      - TAGGING
      - T1
      - T2
      - T2_STAR
      - TOF
      - UNKNOWN
      - MIXED
  - keyword: FunctionalSettlingPhaseFramesPresent
    type: 3
    enumerated:
      - "YES"
      - "NO"
