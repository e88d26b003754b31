# yaml-language-server: $schema=encoding.schema.json
version: 1

file_meta:
  name: File Meta Information
  section: PS3.10 7.1
  attributes:
    - {keyword: FileMetaInformationGroupLength, type: 1}
    - {keyword: FileMetaInformationVersion, type: 1}
    - {keyword: MediaStorageSOPClassUID, type: 1}
    - {keyword: MediaStorageSOPInstanceUID, type: 1}
    - {keyword: TransferSyntaxUID, type: 1}
    - {keyword: ImplementationClassUID, type: 1}
    - {keyword: ImplementationVersionName, type: 3}
    - {keyword: SourceApplicationEntityTitle, type: 3}
    - {keyword: SendingApplicationEntityTitle, type: 3}
    - {keyword: ReceivingApplicationEntityTitle, type: 3}
    - {keyword: SourcePresentationAddress, type: 3}
    - {keyword: SendingPresentationAddress, type: 3}
    - {keyword: ReceivingPresentationAddress, type: 3}
    - {keyword: PrivateInformationCreatorUID, type: 3}
    - keyword: PrivateInformation
      type: 1C
      required_if: present(PrivateInformationCreatorUID)

vr_ties:
  - keywords: [PixelPaddingValue]
    section: PS3.3 C.7.5.1
    vr: {US: PixelRepresentation == 0, SS: PixelRepresentation == 1}
  - keywords: [PixelPaddingRangeLimit]
    section: PS3.3 C.7.6.3
    vr: {US: PixelRepresentation == 0, SS: PixelRepresentation == 1}
  - keywords:
      - RedPaletteColorLookupTableDescriptor
      - GreenPaletteColorLookupTableDescriptor
      - BluePaletteColorLookupTableDescriptor
    section: PS3.3 C.7.6.3.1.5
    severity: warning  # Only a note says so.
    vr: {US: PixelRepresentation == 0, SS: PixelRepresentation == 1}
  - keywords: [RealWorldValueFirstValueMapped, RealWorldValueLastValueMapped]
    section: PS3.3 C.7.6.16.2.11
    vr:
      US: PixelRepresentation == 0 or (absent(PixelRepresentation) and top.PixelRepresentation == 0)
      SS: PixelRepresentation == 1 or (absent(PixelRepresentation) and top.PixelRepresentation == 1)
  - keywords: [HistogramFirstBinValue, HistogramLastBinValue]
    section: PS3.3 C.11.5
    vr:
      US: PixelRepresentation == 0 or (absent(PixelRepresentation) and top.PixelRepresentation == 0)
      SS: PixelRepresentation == 1 or (absent(PixelRepresentation) and top.PixelRepresentation == 1)
  - keywords: [PixelData]
    section: PS3.5 A.4
    vr: {OB: encapsulated(this)}
  - keywords: [PixelData]
    section: PS3.5 A.2
    vr: {OW: not encapsulated(this) and BitsAllocated > 8}
  - keywords: [WaveformData, WaveformPaddingValue]
    section: PS3.5 8.3
    vr: {OW: WaveformBitsAllocated > 8}
  - keywords: [ChannelMinimumValue, ChannelMaximumValue]
    section: PS3.5 8.3
    vr: {OW: parent.WaveformBitsAllocated > 8}

# PS3.16 8.1
retired_coding_schemes:
  SCT: [SRT, SNM3, 99SDM]

# PS3.6 Table A-1 and PS3.5 Annex A. With `pixels: none`, the form of Pixel Data is not checked.
transfer_syntaxes:
  1.2.840.10008.1.2: {name: ImplicitVRLittleEndian, pixels: native}
  1.2.840.10008.1.2.1: {name: ExplicitVRLittleEndian, pixels: native}
  1.2.840.10008.1.2.1.98: {name: EncapsulatedUncompressedExplicitVRLittleEndian, pixels: encapsulated}
  1.2.840.10008.1.2.1.99: {name: DeflatedExplicitVRLittleEndian, pixels: native, deflated: true}
  1.2.840.10008.1.2.2: {name: ExplicitVRBigEndian, pixels: native}
  1.2.840.10008.1.2.4.50: {name: JPEGBaseline8Bit, pixels: encapsulated}
  1.2.840.10008.1.2.4.51: {name: JPEGExtended12Bit, pixels: encapsulated}
  1.2.840.10008.1.2.4.52: {name: JPEGExtended35, pixels: encapsulated}
  1.2.840.10008.1.2.4.53: {name: JPEGSpectralSelectionNonHierarchical68, pixels: encapsulated}
  1.2.840.10008.1.2.4.54: {name: JPEGSpectralSelectionNonHierarchical79, pixels: encapsulated}
  1.2.840.10008.1.2.4.55: {name: JPEGFullProgressionNonHierarchical1012, pixels: encapsulated}
  1.2.840.10008.1.2.4.56: {name: JPEGFullProgressionNonHierarchical1113, pixels: encapsulated}
  1.2.840.10008.1.2.4.57: {name: JPEGLossless, pixels: encapsulated}
  1.2.840.10008.1.2.4.58: {name: JPEGLosslessNonHierarchical15, pixels: encapsulated}
  1.2.840.10008.1.2.4.59: {name: JPEGExtendedHierarchical1618, pixels: encapsulated}
  1.2.840.10008.1.2.4.60: {name: JPEGExtendedHierarchical1719, pixels: encapsulated}
  1.2.840.10008.1.2.4.61: {name: JPEGSpectralSelectionHierarchical2022, pixels: encapsulated}
  1.2.840.10008.1.2.4.62: {name: JPEGSpectralSelectionHierarchical2123, pixels: encapsulated}
  1.2.840.10008.1.2.4.63: {name: JPEGFullProgressionHierarchical2426, pixels: encapsulated}
  1.2.840.10008.1.2.4.64: {name: JPEGFullProgressionHierarchical2527, pixels: encapsulated}
  1.2.840.10008.1.2.4.65: {name: JPEGLosslessHierarchical28, pixels: encapsulated}
  1.2.840.10008.1.2.4.66: {name: JPEGLosslessHierarchical29, pixels: encapsulated}
  1.2.840.10008.1.2.4.70: {name: JPEGLosslessSV1, pixels: encapsulated}
  1.2.840.10008.1.2.4.80: {name: JPEGLSLossless, pixels: encapsulated}
  1.2.840.10008.1.2.4.81: {name: JPEGLSNearLossless, pixels: encapsulated}
  1.2.840.10008.1.2.4.90: {name: JPEG2000Lossless, pixels: encapsulated}
  1.2.840.10008.1.2.4.91: {name: JPEG2000, pixels: encapsulated}
  1.2.840.10008.1.2.4.92: {name: JPEG2000MCLossless, pixels: encapsulated}
  1.2.840.10008.1.2.4.93: {name: JPEG2000MC, pixels: encapsulated}
  1.2.840.10008.1.2.4.94: {name: JPIPReferenced, pixels: none}
  1.2.840.10008.1.2.4.95: {name: JPIPReferencedDeflate, pixels: none, deflated: true}
  1.2.840.10008.1.2.4.100: {name: MPEG2MPML, pixels: encapsulated}
  1.2.840.10008.1.2.4.100.1: {name: MPEG2MPMLF, pixels: encapsulated}
  1.2.840.10008.1.2.4.101: {name: MPEG2MPHL, pixels: encapsulated}
  1.2.840.10008.1.2.4.101.1: {name: MPEG2MPHLF, pixels: encapsulated}
  1.2.840.10008.1.2.4.102: {name: MPEG4HP41, pixels: encapsulated}
  1.2.840.10008.1.2.4.102.1: {name: MPEG4HP41F, pixels: encapsulated}
  1.2.840.10008.1.2.4.103: {name: MPEG4HP41BD, pixels: encapsulated}
  1.2.840.10008.1.2.4.103.1: {name: MPEG4HP41BDF, pixels: encapsulated}
  1.2.840.10008.1.2.4.104: {name: MPEG4HP422D, pixels: encapsulated}
  1.2.840.10008.1.2.4.104.1: {name: MPEG4HP422DF, pixels: encapsulated}
  1.2.840.10008.1.2.4.105: {name: MPEG4HP423D, pixels: encapsulated}
  1.2.840.10008.1.2.4.105.1: {name: MPEG4HP423DF, pixels: encapsulated}
  1.2.840.10008.1.2.4.106: {name: MPEG4HP42STEREO, pixels: encapsulated}
  1.2.840.10008.1.2.4.106.1: {name: MPEG4HP42STEREOF, pixels: encapsulated}
  1.2.840.10008.1.2.4.107: {name: HEVCMP51, pixels: encapsulated}
  1.2.840.10008.1.2.4.108: {name: HEVCM10P51, pixels: encapsulated}
  1.2.840.10008.1.2.4.110: {name: JPEGXLLossless, pixels: encapsulated}
  1.2.840.10008.1.2.4.111: {name: JPEGXLJPEGRecompression, pixels: encapsulated}
  1.2.840.10008.1.2.4.112: {name: JPEGXL, pixels: encapsulated}
  1.2.840.10008.1.2.4.201: {name: HTJ2KLossless, pixels: encapsulated}
  1.2.840.10008.1.2.4.202: {name: HTJ2KLosslessRPCL, pixels: encapsulated}
  1.2.840.10008.1.2.4.203: {name: HTJ2K, pixels: encapsulated}
  1.2.840.10008.1.2.4.204: {name: JPIPHTJ2KReferenced, pixels: none}
  1.2.840.10008.1.2.4.205: {name: JPIPHTJ2KReferencedDeflate, pixels: none, deflated: true}
  1.2.840.10008.1.2.5: {name: RLELossless, pixels: encapsulated}
  1.2.840.10008.1.2.6.1: {name: RFC2557MIMEEncapsulation, pixels: none}
  1.2.840.10008.1.2.6.2: {name: XMLEncoding, pixels: none}
  1.2.840.10008.1.2.7.1: {name: SMPTEST211020UncompressedProgressiveActiveVideo, pixels: none}
  1.2.840.10008.1.2.7.2: {name: SMPTEST211020UncompressedInterlacedActiveVideo, pixels: none}
  1.2.840.10008.1.2.7.3: {name: SMPTEST211030PCMDigitalAudio, pixels: none}
  1.2.840.10008.1.2.8.1: {name: DeflatedImageFrameCompression, pixels: encapsulated}
  1.2.840.10008.1.20: {name: Papyrus3ImplicitVRLittleEndian, pixels: none}
