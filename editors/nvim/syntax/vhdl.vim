" Adds VHDL-AMS to Neovim's VHDL syntax, which takes the == of an equation for an error.

" This loads it only if it is not loaded yet, so the order of 'runtimepath' does not matter.
source $VIMRUNTIME/syntax/vhdl.vim

syntax case ignore
syntax keyword vhdlStatement across break limit nature noise procedural quantity reference
syntax keyword vhdlStatement spectrum subnature terminal through tolerance
syntax match vhdlOperator "=="
syntax match vhdlAttribute "'\%(above\|across\|contribution\|dot\|integ\|ltf\|ramp\|reference\)\>"
syntax match vhdlAttribute "'\%(shape\|slew\|through\|tolerance\|zoh\|ztf\)\>"

" These three are keywords only where they start a declaration.
syntax match vhdlStatement "\<wire\ze\s\+\w\+\s*[,:]"
syntax match vhdlStatement "\<\%(dimension\|unit\)\ze\s\+\w\+\s\+\%(is\|dimension\)\>"
